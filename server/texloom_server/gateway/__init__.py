"""The HTTP gateway: URLs become the gRPC service's own requests, so both give the same bytes.

parameters  what a URL may say
requests    a URL as a request
routes      the answers
exchange    one request and its answer: access, cancellation, caching and errors
openapi     the description of all that
listener    uvicorn, on a thread of the server's process
"""
