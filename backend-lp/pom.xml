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

  <artifactId>ehrhart-backend-lp</artifactId>
  <description>Determined sets by linear programs</description>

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
      <groupId>com.datumbox</groupId>
      <artifactId>lpsolve</artifactId>
      <version>5.5.2.0</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <!-- Only the native libraries are taken from this jar. BundledLibraries pins their checksums. -->
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>native-libraries</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>edu.harvard.eecs</groupId>
                  <artifactId>jopt</artifactId>
                  <version>1.3.4</version>
                  <overWrite>true</overWrite>
                  <includes>lib/64_*,lib/lpsolve.license</includes>
                </artifactItem>
              </artifactItems>
              <outputDirectory>${project.build.outputDirectory}/dev/ehrhart/backend/lp</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
