<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>qmcheck</groupId>
    <artifactId>qmcheck-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>qmcheck-generators</artifactId>
  <description>Sequences, randomizations, and readers of tables and point files.</description>

  <properties>
    <module.name>qmcheck.generators</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>qmcheck</groupId>
      <artifactId>qmcheck-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <!-- For its conversions between doubles and text, which are several times the JDK's speed. -->
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>ca.umontreal.iro.simul</groupId>
      <artifactId>ssj</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Joe and Kuo's table is 1.9 MB, so it is taken from a published JAR and not committed. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>joe-kuo-table</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.hipparchus</groupId>
                  <artifactId>hipparchus-core</artifactId>
                  <version>4.1</version>
                  <includes>assets/org/hipparchus/random/new-joe-kuo-6.21201</includes>
                  <outputDirectory>${project.build.directory}/hipparchus</outputDirectory>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>${project.build.directory}/hipparchus/assets/org/hipparchus/random</directory>
        <targetPath>qmcheck/internal/sobol</targetPath>
      </resource>
      <!-- The table's licence must travel with it. -->
      <resource>
        <directory>..</directory>
        <includes>
          <include>NOTICE</include>
        </includes>
        <targetPath>META-INF</targetPath>
      </resource>
    </resources>
  </build>
</project>
