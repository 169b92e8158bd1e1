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
    <!-- LoaderContract is a JUnit test that a vendor's tests extend. -->
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
      <version>6.1.3</version>
    </dependency>
  </dependencies>
</project>
