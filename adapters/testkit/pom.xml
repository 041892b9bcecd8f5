<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.wendroff</groupId>
    <artifactId>wendroff-adapters</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>wendroff-testkit</artifactId>
  <description>The contract suite that every backend passes.</description>

  <dependencies>
    <dependency>
      <groupId>org.wendroff</groupId>
      <artifactId>wendroff-domain</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <scope>compile</scope>
    </dependency>
  </dependencies>
</project>
