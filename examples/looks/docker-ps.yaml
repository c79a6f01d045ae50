# docker ps. Each row is a container as the Engine API lists it.
report:
  $table: >-
    {Id|first(12)|label('CONTAINER ID')} {Image|label('IMAGE')} {("{Command|truncate(20)}")|label('COMMAND')}
    {Created|ago('long')|label('CREATED'):<} {Status|label('STATUS')} {Names.0|replace('/', '')|label('NAMES')}
  headerStyle: _
  sort: -Created
  gap: 3
  drop: [Command, Id, Created]
