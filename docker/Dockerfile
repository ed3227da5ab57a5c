# From the project's root: docker build -f docker/Dockerfile -t offpeak .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN mvn -B -ntp -Dmaven.test.skip=true package \
    && mkdir /opt/offpeak \
    && tar -xzf target/offpeak-*.tar.gz -C /opt/offpeak --strip-components=1 --no-same-owner

FROM eclipse-temurin:17-jre
COPY --from=build /opt/offpeak /opt/offpeak
# The first command prepares a faster start, which the final user could not write.
RUN useradd --uid 10001 --home-dir /var/lib/offpeak --create-home offpeak \
    && ln -s /opt/offpeak/offpeak /usr/local/bin/offpeak \
    && offpeak --version
COPY --chmod=755 docker/ready /usr/local/bin/offpeak-ready
USER 10001
WORKDIR /var/lib/offpeak
ENV OFFPEAK_DATA=/var/lib/offpeak/data
VOLUME /var/lib/offpeak
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=10s --start-period=60s CMD ["offpeak-ready", "8080"]
ENTRYPOINT ["offpeak"]
CMD ["serve", "--host", "0.0.0.0"]
