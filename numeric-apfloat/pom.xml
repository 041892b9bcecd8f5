<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.wendroff</groupId>
    <artifactId>wendroff-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>wendroff-numeric-apfloat</artifactId>
  <description>The ports over Apfloat, at any number of digits.</description>

  <properties>
    <test.jit>-XX:TieredStopAtLevel=4</test.jit>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.wendroff</groupId>
      <artifactId>wendroff-domain</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apfloat</groupId>
      <artifactId>apfloat</artifactId>
      <version>1.16.0</version>
    </dependency>
    <dependency>
      <groupId>org.wendroff</groupId>
      <artifactId>wendroff-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
