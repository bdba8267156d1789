<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.numspec</groupId>
    <artifactId>numspec-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>numspec-features</artifactId>
  <description>The feature files and the claim ledger</description>

  <build>
    <resources>
      <resource>
        <directory>${project.basedir}</directory>
        <targetPath>org/numspec/features</targetPath>
        <includes>
          <include>**/*.feature</include>
          <include>*.tsv</include>
        </includes>
        <excludes>
          <exclude>target/**</exclude>
        </excludes>
      </resource>
    </resources>
  </build>
</project>
