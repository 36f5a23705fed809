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

  <artifactId>ehrhart-conformance</artifactId>
  <description>Tests of all modules together. It is not published</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <skipTests>false</skipTests>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.ehrhart</groupId>
      <artifactId>ehrhart-tck</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.ehrhart</groupId>
      <artifactId>ehrhart-formats</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.ehrhart</groupId>
      <artifactId>ehrhart-backend-bruteforce</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.ehrhart</groupId>
      <artifactId>ehrhart-backend-lp</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.ehrhart</groupId>
      <artifactId>ehrhart-backend-unimodular</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <id>default-jar</id>
            <phase>none</phase>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
