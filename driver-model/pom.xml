<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.driversdk</groupId>
    <artifactId>driver-sdk</artifactId>
    <version>1.3.0</version>
  </parent>

  <artifactId>driver-model</artifactId>
  <description>Immutable values for oai_dc, DIDL and OAI-PMH headers.</description>

  <dependencies>
    <dependency>
      <groupId>org.driversdk</groupId>
      <artifactId>driver-vocab</artifactId>
    </dependency>
  </dependencies>
</project>
