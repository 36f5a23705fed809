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

  <artifactId>ehrhart-formats</artifactId>
  <description>Readers and writers</description>

  <properties>
    <!-- These tests use one thread, so two classes run at a time. -->
    <forkCount>2</forkCount>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.ehrhart</groupId>
      <artifactId>ehrhart-api</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.ehrhart</groupId>
      <artifactId>ehrhart-algebra</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.ehrhart</groupId>
      <artifactId>ehrhart-core</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.ehrhart</groupId>
      <artifactId>ehrhart-backend-bruteforce</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.ehrhart</groupId>
      <artifactId>ehrhart-backend-search</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <!-- The tests measure allocation through a module that the library does not read. -->
              <useModulePath>false</useModulePath>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- Input beyond a limit must be refused before it fills even a small heap. -->
          <argLine>${argLine} -Xmx256m</argLine>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
