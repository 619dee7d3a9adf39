#!/bin/sh
# Runs Maven 3.9 or later, which Tycho needs. An older installed Maven is asked to resolve a newer
# one, so that the user's own mirrors and proxies apply.
set -eu

wanted=3.9.16
cache="${XDG_CACHE_HOME:-$HOME/.cache}/residua"
resolved="$cache/apache-maven-$wanted"

if [ ! -x "$resolved/bin/mvn" ]; then
  if ! command -v mvn >/dev/null 2>&1; then
    echo "Maven is not installed. Install any Maven 3 (Debian: apt-get install maven) and run this again." >&2
    exit 1
  fi
  case $(mvn -B --version | sed -n 's/.*Apache Maven \([0-9.]*\).*/\1/p') in
    3.[0-8].*) ;;
    *) exec mvn "$@" ;;
  esac
  echo "The installed Maven is older than 3.9; resolving Maven $wanted into $cache" >&2
  mkdir -p "$cache"
  staging=$(mktemp -d "$cache/staging.XXXXXX")
  trap 'rm -rf "$staging"' EXIT
  (cd "$staging" && mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
    "-Dartifact=org.apache.maven:apache-maven:$wanted:tar.gz:bin" -DoutputDirectory=. >&2)
  tar -xzf "$staging/apache-maven-$wanted-bin.tar.gz" -C "$staging"
  [ -d "$resolved" ] || mv "$staging/apache-maven-$wanted" "$resolved"
  rm -rf "$staging"
fi
exec "$resolved/bin/mvn" "$@"
