<?xml version="1.0" encoding="utf-8"?>
<paths>
    <files-path
        name="all"
        path="." />
</paths>
