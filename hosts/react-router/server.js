import { createRequestHandler } from "@react-router/express";
import express from "express";
import * as build from "./dist/server/index.js";

function getLoadContext(request, response) {
  if (!("csp" in request.query)) return {};
  const nonce = crypto.randomUUID();
  response.set("content-security-policy", `script-src 'self' 'unsafe-eval' 'nonce-${nonce}'`);
  return { nonce };
}

express()
  .use(express.static("dist/client"), createRequestHandler({ build, getLoadContext }))
  .listen(process.env.PORT, process.env.HOST);
