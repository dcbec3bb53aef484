import { createRequestHandler } from "@react-router/express";
import express from "express";
import * as build from "./dist/server/index.js";

const server = express()
  .use(express.static("dist/client"), createRequestHandler({ build }))
  .listen(process.env.PORT, "127.0.0.1", () => console.log(`http://127.0.0.1:${server.address().port}`));
