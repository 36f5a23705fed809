<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- No parent, so that importing this pins Ehrhart's own artifacts and nothing else. -->
  <groupId>dev.ehrhart</groupId>
  <artifactId>ehrhart-bom</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>
  <description>The versions of all Ehrhart libraries</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.ehrhart</groupId>
        <artifactId>ehrhart-api</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.ehrhart</groupId>
        <artifactId>ehrhart-algebra</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.ehrhart</groupId>
        <artifactId>ehrhart-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.ehrhart</groupId>
        <artifactId>ehrhart-backend-bruteforce</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.ehrhart</groupId>
        <artifactId>ehrhart-backend-lp</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.ehrhart</groupId>
        <artifactId>ehrhart-backend-search</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.ehrhart</groupId>
        <artifactId>ehrhart-backend-volume</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.ehrhart</groupId>
        <artifactId>ehrhart-backend-unimodular</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.ehrhart</groupId>
        <artifactId>ehrhart-tck</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.ehrhart</groupId>
        <artifactId>ehrhart-formats</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.ehrhart</groupId>
        <artifactId>ehrhart-plot</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.ehrhart</groupId>
        <artifactId>ehrhart-spark</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <plugins>
      <plugin>
        <!-- Only so that mvn spotless:apply works from the root. -->
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.11.0</version>
      </plugin>
    </plugins>
  </build>
</project>
