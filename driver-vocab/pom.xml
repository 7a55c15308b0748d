<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.driversdk</groupId>
    <artifactId>driver-sdk</artifactId>
    <version>1.3.0</version>
  </parent>

  <artifactId>driver-vocab</artifactId>
  <description>The info:eu-repo vocabularies, their crosswalks, ISO 639-3 and media types.</description>
</project>
