<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.wendroff</groupId>
    <artifactId>wendroff-adapters</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>wendroff-io</artifactId>
  <description>Readers, writers and plots.</description>

  <dependencies>
    <dependency>
      <groupId>org.wendroff</groupId>
      <artifactId>wendroff-domain</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <version>2.23.0</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
      <version>1.14.1</version>
    </dependency>
    <dependency>
      <groupId>org.wendroff</groupId>
      <artifactId>wendroff-numeric-double</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.wendroff</groupId>
      <artifactId>wendroff-numeric-apfloat</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.wendroff</groupId>
      <artifactId>wendroff-symbolic</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
