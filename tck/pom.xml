<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.ehrhart</groupId>
    <artifactId>ehrhart-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>ehrhart-tck</artifactId>
  <description>The compatibility kit: JUnit tests that every provider must pass</description>

  <dependencies>
    <dependency>
      <groupId>dev.ehrhart</groupId>
      <artifactId>ehrhart-api</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.ehrhart</groupId>
      <artifactId>ehrhart-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>dev.ehrhart</groupId>
      <artifactId>ehrhart-backend-bruteforce</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-launcher</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
