<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, whose versions of other libraries a platform would import too. -->
  <groupId>org.driversdk</groupId>
  <artifactId>driver-bom</artifactId>
  <version>1.3.0</version>
  <packaging>pom</packaging>
  <description>The versions of the DRIVER SDK's libraries, for a platform's dependencyManagement.</description>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0</url>
    </license>
  </licenses>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.driversdk</groupId>
        <artifactId>driver-vocab</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.driversdk</groupId>
        <artifactId>driver-model</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.driversdk</groupId>
        <artifactId>driver-normalize</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.driversdk</groupId>
        <artifactId>driver-oai</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.driversdk</groupId>
        <artifactId>driver-didl</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.driversdk</groupId>
        <artifactId>driver-openaire</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.driversdk</groupId>
        <artifactId>driver-platforms</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.driversdk</groupId>
        <artifactId>driver-validate</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.driversdk</groupId>
        <artifactId>driver-rioxx</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.driversdk</groupId>
        <artifactId>driver-landing</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.driversdk</groupId>
        <artifactId>driver-dspace</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-deploy-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <!-- Named so that mvn spotless:apply finds the plugin in every module. -->
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
