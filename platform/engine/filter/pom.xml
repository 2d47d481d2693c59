<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pursuit</groupId>
    <artifactId>pursuit-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>
  <artifactId>filter</artifactId>
  <packaging>nbm</packaging>
  <name>Particle Filter</name>
  <description>The one particle filter, and the recipes that arrange its parts.</description>
  <properties>
    <module.manifest>${maven.multiModuleProjectDirectory}/config/internal-module.mf</module.manifest>
  </properties>
  <dependencies>
    <dependency>
      <groupId>org.pursuit</groupId>
      <artifactId>api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netbeans.api</groupId>
      <artifactId>org-openide-util-lookup</artifactId>
      <version>${netbeans.version}</version>
    </dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.netbeans.utilities</groupId>
        <artifactId>nbm-maven-plugin</artifactId>
        <configuration>
          <publicPackages>
            <publicPackage>org.pursuit.filter</publicPackage>
            <publicPackage>org.pursuit.filter.candidates</publicPackage>
            <publicPackage>org.pursuit.filter.weighing</publicPackage>
          </publicPackages>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
