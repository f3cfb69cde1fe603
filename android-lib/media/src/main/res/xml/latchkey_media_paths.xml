<?xml version="1.0" encoding="utf-8"?>
<!-- Apps store URIs under these names, so neither the names nor the paths may change. -->
<paths>
    <files-path
        name="kept"
        path="latchkey-media/" />
    <cache-path
        name="lent"
        path="latchkey-media/" />
</paths>
