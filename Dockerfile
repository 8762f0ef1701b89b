# This image has not been built or run by the project's tests.
#
#     docker build -t texloom .
#     docker run --read-only --tmpfs /tmp -v "$PWD/models:/models:ro" -e TEXLOOM_TOKEN \
#         -p 50051:50051 -p 8051:8051 texloom
FROM python:3.11-slim AS build
COPY . /source
RUN python -m venv /opt/texloom && \
    /opt/texloom/bin/pip install --no-cache-dir --constraint /source/constraints.txt /source

FROM python:3.11-slim
COPY --from=build /opt/texloom /opt/texloom
# Kernels are compiled for the processor at the first start. A volume there keeps them.
ENV PATH=/opt/texloom/bin:$PATH NUMBA_CACHE_DIR=/tmp/kernels
USER 65534:65534
EXPOSE 50051 8051
# With TLS, replace this check with one that speaks it.
HEALTHCHECK --start-period=90s CMD \
    ["python", "-c", "import urllib.request as u; u.urlopen('http://127.0.0.1:8051/healthz', timeout=5)"]
ENTRYPOINT ["texloom", "serve", "/models", "--grpc", "0.0.0.0:50051", "--http", "0.0.0.0:8051"]
