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

  <artifactId>ehrhart-cli</artifactId>
  <description>The ehrhart command; its classes are not API</description>

  <properties>
    <!-- Many of these tests start a process or use one thread, so two classes run at a time. -->
    <forkCount>2</forkCount>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.ehrhart</groupId>
      <artifactId>ehrhart-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.ehrhart</groupId>
      <artifactId>ehrhart-formats</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.ehrhart</groupId>
      <artifactId>ehrhart-plot</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.ehrhart</groupId>
      <artifactId>ehrhart-backend-bruteforce</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.ehrhart</groupId>
      <artifactId>ehrhart-backend-lp</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.ehrhart</groupId>
      <artifactId>ehrhart-backend-search</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.ehrhart</groupId>
      <artifactId>ehrhart-backend-unimodular</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>me.tongfei</groupId>
      <artifactId>progressbar</artifactId>
      <version>0.10.2</version>
    </dependency>
  </dependencies>

  <build>
    <finalName>ehrhart-cli</finalName>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <!-- The launcher at the root of a checkout takes its jars from this list. -->
            <id>class-path</id>
            <phase>package</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputFile>${project.build.directory}/jars.txt</outputFile>
              <pathSeparator>|</pathSeparator>
              <regenerateFile>true</regenerateFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
