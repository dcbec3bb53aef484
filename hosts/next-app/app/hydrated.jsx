"use client";
import { useEffect } from "react";

export function Hydrated() {
  useEffect(() => void document.body.toggleAttribute("data-hydrated", true), []);
}
