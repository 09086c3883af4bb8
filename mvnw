#!/bin/sh
# Runs Maven 3.9 or later, which Tycho needs. An older Maven is used to fetch a newer one, so that
# the user's own mirror and proxy settings apply.
set -eu
root=$(cd "$(dirname "$0")" && pwd)
version=3.9.16
fetched="$root/.mvn/maven/apache-maven-$version"
# A build ends before the optimising compiler pays off.
export MAVEN_OPTS="-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=160m -XX:+UseSerialGC ${MAVEN_OPTS:-}"

if [ ! -x "$fetched/bin/mvn" ]; then
  if ! command -v mvn >/dev/null 2>&1; then
    echo "Building DivCase needs Maven and JDK 17. On Debian or Ubuntu:" >&2
    echo "  sudo apt-get install -y maven openjdk-17-jdk" >&2
    exit 2
  fi
  # Outside the checkout, because an old Maven cannot load .mvn/extensions.xml.
  scratch=$(mktemp -d)
  if ! (cd "$scratch" && mvn -B -v) | grep -Eq 'Apache Maven 3\.[0-8]\.'; then
    rmdir "$scratch"
    exec mvn "$@"
  fi
  echo "Fetching Maven $version" >&2
  (cd "$scratch" && mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:unpack \
    "-Dartifact=org.apache.maven:apache-maven:$version:tar.gz:bin" "-DoutputDirectory=$scratch") >&2
  mkdir -p "$root/.mvn/maven"
  rm -rf "$fetched"
  mv "$scratch/apache-maven-$version" "$fetched"
  rm -rf "$scratch"
fi
exec "$fetched/bin/mvn" "$@"
