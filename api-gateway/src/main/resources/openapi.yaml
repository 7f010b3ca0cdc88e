openapi: 3.1.0
info:
  title: Earshot
  version: "1"
paths: {}
