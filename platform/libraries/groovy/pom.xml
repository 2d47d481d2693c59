<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pursuit</groupId>
    <artifactId>pursuit-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>
  <artifactId>groovy-library</artifactId>
  <packaging>nbm</packaging>
  <name>Groovy</name>
  <description>The scripting language.</description>
  <dependencies>
    <dependency>
      <groupId>org.apache.groovy</groupId>
      <artifactId>groovy</artifactId>
    </dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.netbeans.utilities</groupId>
        <artifactId>nbm-maven-plugin</artifactId>
        <configuration>
          <publicPackages>
            <publicPackage>groovy.*</publicPackage>
            <publicPackage>org.codehaus.groovy.*</publicPackage>
            <publicPackage>org.apache.groovy.*</publicPackage>
          </publicPackages>
          <verifyRuntime>skip</verifyRuntime>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
