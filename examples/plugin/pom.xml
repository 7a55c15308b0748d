<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.driversdk</groupId>
    <artifactId>driver-sdk</artifactId>
    <version>1.3.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>examples-plugin</artifactId>
  <description>A jar that adds a format, a reader and a profile for MARCXML.</description>

  <properties>
    <!-- Not a library: no API to guard, nothing to publish. -->
    <absent.from.1.2.0>true</absent.from.1.2.0>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
  </properties>

  <dependencies>
    <!-- driver.jar brings the library. -->
    <dependency>
      <groupId>org.driversdk</groupId>
      <artifactId>driver-validate</artifactId>
      <scope>provided</scope>
    </dependency>
    <!-- Only so that driver.jar is built before the test runs it. -->
    <dependency>
      <groupId>org.driversdk</groupId>
      <artifactId>driver-cli</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.driversdk</groupId>
      <artifactId>test-support</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>marc-plugin</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <!-- The test needs this module's jar. -->
          <execution>
            <id>default-test</id>
            <phase>integration-test</phase>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
