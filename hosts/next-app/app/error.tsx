"use client";

import { Titled } from "../parts";

export default function Failed() {
  return <Titled title="Failed" />;
}
