# npm outdated. Each row is a member of `npm outdated --json`, with its name.
report:
  $table: >-
    {name|label('Package'):red} {current|default('MISSING')|label('Current'):>} {wanted|label('Wanted'):> green}
    {latest|label('Latest'):> magenta} {location|relative|label('Location')} {dependent|label('Depended by')}
  headerStyle: bold underline
  sort: name
  drop: [location, dependent]
