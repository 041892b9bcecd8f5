<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.wendroff</groupId>
    <artifactId>wendroff-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>wendroff-domain</artifactId>
  <description>The types, the ports, the solver and every algorithm. It needs the JDK alone.</description>
</project>
