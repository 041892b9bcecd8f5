<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.wendroff</groupId>
    <artifactId>wendroff-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>wendroff-adapters</artifactId>
  <description>Files, use cases, the command line, the page, computer algebra and the contract suite.</description>
  <packaging>pom</packaging>

  <modules>
    <module>io</module>
    <module>service</module>
    <module>cli</module>
    <module>web</module>
    <module>symbolic</module>
    <module>testkit</module>
  </modules>
</project>
