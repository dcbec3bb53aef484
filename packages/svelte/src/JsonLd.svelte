<script lang="ts">
import { JSON_LD, type JsonLdProps, serializeAttrs, toAttrs, toJsonText } from "@masthead/core/adapter";

const { data, id }: JsonLdProps = $props();
const TAG = "script";
</script>

{@html `<${TAG}${serializeAttrs(toAttrs(TAG, { type: JSON_LD, id }))}>${toJsonText(data)}</${TAG}>`}
