<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.wendroff</groupId>
    <artifactId>wendroff-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>wendroff-app</artifactId>
  <description>The command line and its wiring.</description>

  <dependencies>
    <dependency>
      <groupId>org.wendroff</groupId>
      <artifactId>wendroff-domain</artifactId>
    </dependency>
    <dependency>
      <groupId>org.wendroff</groupId>
      <artifactId>wendroff-io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.wendroff</groupId>
      <artifactId>wendroff-numeric-double</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.wendroff</groupId>
      <artifactId>wendroff-numeric-apfloat</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.wendroff</groupId>
      <artifactId>wendroff-symbolic</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>com.google.inject</groupId>
      <artifactId>guice</artifactId>
      <version>7.0.0</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>me.tongfei</groupId>
      <artifactId>progressbar</artifactId>
      <version>0.10.2</version>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit-junit5</artifactId>
      <version>1.5.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
