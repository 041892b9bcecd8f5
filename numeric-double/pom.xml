<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.wendroff</groupId>
    <artifactId>wendroff-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>wendroff-numeric-double</artifactId>
  <description>The ports over double: EJML and tuned loops.</description>

  <properties>
    <test.jit>-XX:TieredStopAtLevel=4</test.jit>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.wendroff</groupId>
      <artifactId>wendroff-domain</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
      <version>0.46.1</version>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-simple</artifactId>
      <version>0.46.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.wendroff</groupId>
      <artifactId>wendroff-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- A test reads the JVM's flags, which the module cannot. -->
          <useModulePath>false</useModulePath>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>without-multiply-add</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <argLine>-XX:-UseFMA</argLine>
              <includes>**/ShotsTest.java</includes>
              <reportNameSuffix>without-multiply-add</reportNameSuffix>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
