<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pursuit</groupId>
    <artifactId>pursuit-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>
  <artifactId>neural-trackers</artifactId>
  <packaging>nbm</packaging>
  <name>Neural Trackers</name>
  <description>nanotrack, pursuit-net and face-mesh.</description>
  <dependencies>
    <dependency>
      <groupId>org.pursuit</groupId>
      <artifactId>api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.pursuit</groupId>
      <artifactId>ejml-library</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.pursuit</groupId>
      <artifactId>protobuf-library</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netbeans.api</groupId>
      <artifactId>org-openide-util-lookup</artifactId>
      <version>${netbeans.version}</version>
    </dependency>
    <dependency>
      <groupId>org.pursuit</groupId>
      <artifactId>filter</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
