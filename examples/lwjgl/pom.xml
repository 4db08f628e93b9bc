<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.parallaxkit.example</groupId>
  <artifactId>lwjgl-example</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <lwjgl.version>3.4.3</lwjgl.version>
    <!-- The profiles below pick these for the system that Maven runs on. -->
    <system>linux</system>
    <processor/>
    <first.thread/>
    <natives>natives-${system}${processor}</natives>
    <material>${project.basedir}/../../textures/materials/cobbles</material>
    <picture/>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.parallaxkit</groupId>
      <artifactId>parallax-kit</artifactId>
      <version>0.1.0</version>
      <exclusions>
        <!-- This program reads no KTX2 file with Basis Universal or ASTC texels. -->
        <exclusion>
          <groupId>org.lwjgl</groupId>
          <artifactId>lwjgl-ktx</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.lwjgl</groupId>
      <artifactId>lwjgl-glfw</artifactId>
      <version>${lwjgl.version}</version>
    </dependency>
    <dependency>
      <groupId>org.lwjgl</groupId>
      <artifactId>lwjgl-glfw</artifactId>
      <version>${lwjgl.version}</version>
      <classifier>${natives}</classifier>
    </dependency>
    <dependency>
      <groupId>org.lwjgl</groupId>
      <artifactId>lwjgl-opengl</artifactId>
      <version>${lwjgl.version}</version>
    </dependency>
    <dependency>
      <groupId>org.lwjgl</groupId>
      <artifactId>lwjgl-opengl</artifactId>
      <version>${lwjgl.version}</version>
      <classifier>${natives}</classifier>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <configuration>
          <executable>${java.home}/bin/java</executable>
          <!-- Without the two options in the middle, Java 24 and later warn about LWJGL. -->
          <commandlineArgs>${first.thread} -Dsun.misc.unsafe.memory.access=allow --enable-native-access=ALL-UNNAMED -Djava.awt.headless=true -classpath %classpath example.Relief "${material}" "${picture}"</commandlineArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>windows</id>
      <activation><os><family>windows</family></os></activation>
      <properties><system>windows</system></properties>
    </profile>
    <profile>
      <id>macos</id>
      <activation><os><family>mac</family></os></activation>
      <properties><system>macos</system><first.thread>-XstartOnFirstThread</first.thread></properties>
    </profile>
    <profile>
      <id>arm64</id>
      <activation><os><arch>aarch64</arch></os></activation>
      <properties><processor>-arm64</processor></properties>
    </profile>
  </profiles>
</project>
