<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>qmcheck</groupId>
    <artifactId>qmcheck-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>qmcheck-junit</artifactId>
  <description>AssertJ assertions and JUnit 5 tests on generators and tables.</description>

  <properties>
    <module.name>qmcheck.junit</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>qmcheck</groupId>
      <artifactId>qmcheck-reports</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <scope>compile</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- As in a user's JVM, the vector module is absent. -->
          <argLine>@{argLine} -Xmx1g</argLine>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
