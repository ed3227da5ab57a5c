# From the project's root: OFFPEAK_DB_PASSWORD=... docker compose -f docker/compose.yaml up --build
name: offpeak

x-offpeak: &offpeak
  build:
    context: ..
    dockerfile: docker/Dockerfile
  environment:
    OFFPEAK_DB_URL: jdbc:postgresql://database:5432/offpeak
    OFFPEAK_DB_USER: offpeak
    OFFPEAK_DB_PASSWORD: ${OFFPEAK_DB_PASSWORD:?choose a password for the database}
    # These are passed on if they are set.
    OFFPEAK_ADMIN_TOKEN:
    OFFPEAK_JAVA_OPTS:
  restart: unless-stopped
  stop_grace_period: 1m
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]

services:
  database:
    image: postgres:17
    environment:
      POSTGRES_DB: offpeak
      POSTGRES_USER: offpeak
      POSTGRES_PASSWORD: ${OFFPEAK_DB_PASSWORD:?choose a password for the database}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, since the image's first start answers on its socket before it is done.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=offpeak]
      interval: 5s
      retries: 20
    restart: unless-stopped

  server:
    <<: *offpeak
    command: [serve, --host, 0.0.0.0, --workers, "0"]
    ports:
      - "127.0.0.1:8080:8080"
    depends_on:
      database:
        condition: service_healthy

  worker:
    <<: *offpeak
    # The port answers only health and metrics.
    command: [worker, --host, 0.0.0.0, --port, "8080"]
    deploy:
      replicas: 2
    depends_on:
      server:
        condition: service_healthy

volumes:
  database:
