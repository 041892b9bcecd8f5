<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.wendroff</groupId>
    <artifactId>wendroff-adapters</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>wendroff-web</artifactId>
  <description>The page, and its server on loopback.</description>

  <properties>
    <!-- Nothing here is an API. -->
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <!-- It brings Jackson, which writes the answers. -->
    <dependency>
      <groupId>org.wendroff</groupId>
      <artifactId>wendroff-service</artifactId>
    </dependency>
    <dependency>
      <groupId>org.wendroff</groupId>
      <artifactId>wendroff-numeric-double</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
