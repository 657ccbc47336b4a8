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

  <artifactId>qmcheck-python</artifactId>
  <packaging>pom</packaging>
  <description>The Python wheels, and the release archive that holds a Java runtime.</description>

  <properties>
    <wheel.python>python3</wheel.python>
    <!-- The JDK from which jlink makes the runtime. -->
    <wheel.jdk>${java.home}</wheel.jdk>
  </properties>

  <dependencies>
    <!-- It only orders the build. -->
    <dependency>
      <groupId>qmcheck</groupId>
      <artifactId>qmcheck-cli</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <executions>
          <execution>
            <id>wheels</id>
            <phase>package</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${wheel.python}</executable>
              <arguments>
                <argument>builder/release.py</argument>
                <argument>${project.basedir}/../cli/target/qmcheck-${project.version}.tar.gz</argument>
              </arguments>
              <environmentVariables>
                <JAVA_HOME>${wheel.jdk}</JAVA_HOME>
              </environmentVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
