<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.driversdk</groupId>
    <artifactId>driver-sdk</artifactId>
    <version>1.3.0</version>
  </parent>

  <artifactId>driver-platforms</artifactId>
  <description>Reads DSpace's and EPrints' own exports, and converts records between formats.</description>

  <properties>
    <absent.from.1.0.0>true</absent.from.1.0.0>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.driversdk</groupId>
      <artifactId>driver-didl</artifactId>
    </dependency>
    <dependency>
      <groupId>org.driversdk</groupId>
      <artifactId>driver-openaire</artifactId>
    </dependency>
    <dependency>
      <groupId>org.driversdk</groupId>
      <artifactId>driver-normalize</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.driversdk</groupId>
      <artifactId>test-support</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.driversdk</groupId>
      <artifactId>driver-rioxx</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.driversdk</groupId>
      <artifactId>driver-landing</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
