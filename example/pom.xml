<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.crest</groupId>
    <artifactId>crest-parent</artifactId>
    <version>1.2.0</version>
  </parent>
  <artifactId>crest-example</artifactId>
  <name>Crest example</name>
  <description>The mathematics as an ordinary dependency, without Spark</description>

  <dependencies>
    <dependency>
      <groupId>dev.crest</groupId>
      <artifactId>crest-common</artifactId>
      <version>1.2.0</version>
    </dependency>
  </dependencies>
</project>
