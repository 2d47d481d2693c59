<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>package</id>
  <formats>
    <format>zip</format>
  </formats>
  <fileSets>
    <fileSet>
      <directory>${installation}</directory>
      <outputDirectory/>
      <!-- Our launchers replace the platform's. -->
      <excludes>
        <exclude>bin/**</exclude>
        <exclude>etc/pursuit.*</exclude>
        <exclude>extra/**</exclude>
      </excludes>
    </fileSet>
    <fileSet>
      <directory>src/bin</directory>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </fileSet>
    <fileSet>
      <directory>src/licences</directory>
      <outputDirectory>licences</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>../..</directory>
      <outputDirectory/>
      <includes>
        <include>README.md</include>
        <include>LICENSE</include>
        <include>docs/**</include>
        <include>scripts/**</include>
      </includes>
    </fileSet>
  </fileSets>
</assembly>
