import { createFileRoute } from "@tanstack/react-router";
import { Kit } from "../../parts";

export const Route = createFileRoute("/kit")({ component: Kit });
