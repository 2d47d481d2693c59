<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pursuit</groupId>
    <artifactId>pursuit-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>
  <artifactId>external-trackers</artifactId>
  <packaging>nbm</packaging>
  <name>External Trackers</name>
  <description>Trackers that are other programs: Python files, and anything that speaks TraX.</description>
  <dependencies>
    <dependency>
      <groupId>org.pursuit</groupId>
      <artifactId>api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.pursuit</groupId>
      <artifactId>files</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netbeans.api</groupId>
      <artifactId>org-openide-util-lookup</artifactId>
      <version>${netbeans.version}</version>
    </dependency>
    <dependency>
      <groupId>org.pursuit</groupId>
      <artifactId>media</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
