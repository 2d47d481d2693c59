<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pursuit</groupId>
    <artifactId>pursuit-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>
  <artifactId>protobuf-library</artifactId>
  <packaging>nbm</packaging>
  <name>Protocol Buffers</name>
  <description>Reads the messages in ONNX files and in other models.</description>
  <dependencies>
    <dependency>
      <groupId>com.google.protobuf</groupId>
      <artifactId>protobuf-java</artifactId>
    </dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.netbeans.utilities</groupId>
        <artifactId>nbm-maven-plugin</artifactId>
        <configuration>
          <publicPackages>
            <publicPackage>com.google.protobuf</publicPackage>
          </publicPackages>
          <verifyRuntime>skip</verifyRuntime>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
