<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pursuit</groupId>
    <artifactId>pursuit-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>
  <artifactId>cascade-detector</artifactId>
  <packaging>nbm</packaging>
  <name>Cascade Detectors</name>
  <description>OpenCV's face cascades, alone and as a check on isc.</description>
  <dependencies>
    <dependency>
      <groupId>org.pursuit</groupId>
      <artifactId>api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.pursuit</groupId>
      <artifactId>detection</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.pursuit</groupId>
      <artifactId>javacv-library</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.pursuit</groupId>
      <artifactId>media</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netbeans.api</groupId>
      <artifactId>org-openide-util-lookup</artifactId>
      <version>${netbeans.version}</version>
    </dependency>
  </dependencies>
</project>
