<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.usher</groupId>
    <artifactId>usher-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>usher-test-kit</artifactId>
  <name>Usher test kit</name>

  <dependencies>
    <dependency>
      <groupId>dev.usher</groupId>
      <artifactId>usher-plugins-api</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
