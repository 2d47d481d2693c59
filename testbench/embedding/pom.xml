<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <!-- The parent only brings our checks. A program of yours needs just the dependency below. -->
  <parent>
    <groupId>org.pursuit</groupId>
    <artifactId>pursuit-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>embedding-example</artifactId>
  <name>Embedding Example</name>
  <description>A plain Java program that uses the core as a Maven dependency.</description>
  <properties>
    <jar.manifest/>
  </properties>
  <dependencies>
    <dependency>
      <groupId>org.pursuit</groupId>
      <artifactId>core</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
  </dependencies>
</project>
