<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.dspace</groupId>
    <artifactId>dspace-parent</artifactId>
    <version>DSPACE_VERSION</version>
    <relativePath/>
  </parent>
  <artifactId>site</artifactId>

  <dependencies>
    <dependency>
      <groupId>org.dspace</groupId>
      <artifactId>dspace-oai</artifactId>
      <!-- The Handle server's jars are not on Maven Central. -->
      <exclusions>
        <exclusion>
          <groupId>net.handle</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>net.cnri</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <!-- The manual's lines go here. -->
  </dependencies>
</project>
